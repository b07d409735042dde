"""Matrix products for worker threads.

Inside QGIS numpy's products can bind to GSL's reference BLAS, which is twelve times slower, and
scipy's Python wrappers hold the interpreter. These call scipy's BLAS through ctypes, which lets go.
"""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

import numpy as np
from scipy.linalg import cython_blas, cython_lapack

_CACHED_VALUES = 70_000  # so many doubles stay in a core's own cache


def _routine(name: str, arguments: int, library: Any = cython_blas) -> Callable[..., None]:
    capsule, python = library.__pyx_capi__[name], ctypes.pythonapi
    label = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)(("PyCapsule_GetName", python))
    pointer = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)
    address = pointer(("PyCapsule_GetPointer", python))(capsule, label(capsule))
    return ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * arguments)(address)


_SYRK, _GEMV = _routine("dsyrk", 10), _routine("dgemv", 11)
_POTRF, _TRTRI = _routine("dpotrf", 5, cython_lapack), _routine("dtrtri", 6, cython_lapack)
_ONE, _ZERO = (ctypes.pointer(ctypes.c_double(each)) for each in (1, 0))
_GEMMS: dict[Any, Any] = {
    np.dtype(float): (_routine("dgemm", 13), _ONE, _ZERO),
    np.dtype(np.float32): (
        _routine("sgemm", 13),
        *(ctypes.pointer(ctypes.c_float(x)) for x in (1, 0)),
    ),
}


@lru_cache(maxsize=256)
def _int(value: int) -> Any:
    return ctypes.pointer(ctypes.c_int64(value))  # Little-endian, so a 32-bit BLAS reads it too.


def _addresses(stack: np.ndarray, shape: tuple[int, ...], kind: Any = float) -> range:
    if stack.dtype != kind or stack.shape != shape or not stack.flags.c_contiguous:
        raise ValueError("BLAS needs contiguous matrices of matching sizes and types")
    start = stack.ctypes.data
    return range(start, start + stack.nbytes, stack.nbytes // len(stack))


def _mirrored(half: np.ndarray) -> np.ndarray:
    whole = half + half.transpose(0, 2, 1)
    np.einsum("gii->gi", whole)[:] /= 2
    return whole


def gram(stack: np.ndarray) -> np.ndarray:
    """``x.T @ x`` for each matrix of a stack."""
    count, rows, cols = stack.shape
    half = np.zeros((count, cols, cols))
    n, k = _int(cols), _int(rows)
    for x, out in zip(_addresses(stack, stack.shape), _addresses(half, half.shape)):
        _SYRK(b"L", b"N", n, k, _ONE, x, n, _ZERO, out, n)
    return _mirrored(half)


def moments(stack: np.ndarray, scales: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """``s @ y`` and ``y.T @ y`` for each float32 matrix, where y is its rows times their scales s.

    The sums are in float64, since noise is a millionth of a spectrum's variance.
    """
    count, rows, cols = stack.shape
    step = -(-rows // -(-rows * cols // _CACHED_VALUES))
    single, double = np.empty((step, cols), np.float32), np.empty((step, cols))
    sums, half, exact = (
        np.zeros((count, cols)),
        np.zeros((count, cols, cols)),
        scales.astype(float, "C"),
    )
    y, n, one = double.ctypes.data, _int(cols), _int(1)
    places = (
        _addresses(exact, (count, rows)),
        _addresses(sums, sums.shape),
        _addresses(half, half.shape),
    )
    for matrix, own, s, total, out in zip(stack, scales[..., None], *places):
        for start in range(0, rows, step):
            size, part = min(step, rows - start), slice(start, start + step)
            double[:size] = np.multiply(matrix[part], own[part], out=single[:size])
            _GEMV(
                b"N", n, _int(size), _ONE, y, n, s + exact.itemsize * start, one, _ONE, total, one
            )
            _SYRK(b"L", b"N", n, _int(size), _ONE, y, n, _ONE, out, n)
    return sums, _mirrored(half)


def product(left: np.ndarray, right: np.ndarray) -> np.ndarray:
    """``a @ b`` for each pair of matrices from two stacks. In float32 only if both are."""
    kind = np.result_type(left, right, np.float32)
    left, right = np.ascontiguousarray(left, kind), np.ascontiguousarray(right, kind)
    (count, rows, inner), cols, (gemm, one, zero) = left.shape, right.shape[2], _GEMMS[kind]
    result = np.empty((count, rows, cols), kind)
    m, n, k = _int(cols), _int(rows), _int(inner)
    for a, b, out in zip(
        _addresses(left, left.shape, kind),
        _addresses(right, (count, inner, cols), kind),
        _addresses(result, result.shape, kind),
    ):
        gemm(b"N", b"N", m, n, k, one, b, m, a, k, zero, out, m)
    return result


def inverse_cholesky(stack: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each symmetric matrix, the lower W with W'W its inverse; and whether it has no such W."""
    roots, n = np.tril(stack), _int(stack.shape[1])
    failed, unused = np.zeros(len(stack), np.int64), ctypes.pointer(ctypes.c_int64())
    for own, info in zip(
        _addresses(roots, roots.shape), _addresses(failed, failed.shape, np.int64)
    ):
        _POTRF(b"U", n, own, n, info)
        _TRTRI(b"U", b"N", n, own, n, unused)
    return roots, failed != 0


_lock = threading.Lock()
_earlier_threads: list[int] = []


@contextmanager
def single_threaded() -> Iterator[None]:
    """OpenBLAS's own threads only get in the way of ours. Any other BLAS is left as it is."""
    library = ctypes.CDLL(cython_blas.__file__)
    names = ("openblas_{}_num_threads", "scipy_openblas_{}_num_threads")
    name = next((name for name in names if hasattr(library, name.format("set"))), None)
    if name is None:
        yield
        return
    with _lock:
        _earlier_threads.append(library[name.format("get")]())
        library[name.format("set")](1)
    try:
        yield
    finally:
        with _lock:  # Runs may overlap: the last to end restores what the first one found.
            library[name.format("set")](_earlier_threads.pop())
