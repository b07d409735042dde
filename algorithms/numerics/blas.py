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
from scipy.linalg import cython_blas


def _routine(name: str, arguments: int) -> Callable[..., None]:
    capsule, python = cython_blas.__pyx_capi__[name], ctypes.pythonapi
    label = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)(("PyCapsule_GetName", python))
    pointer = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)
    address = pointer(("PyCapsule_GetPointer", python))(capsule, label(capsule))
    return ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * arguments)(address)


_SYRK, _GEMM = _routine("dsyrk", 10), _routine("dgemm", 13)
_ONE, _ZERO = ctypes.pointer(ctypes.c_double(1)), ctypes.pointer(ctypes.c_double(0))


@lru_cache(maxsize=256)
def _int(value: int) -> Any:
    return ctypes.pointer(ctypes.c_int64(value))  # Little-endian, so a 32-bit BLAS reads it too.


def _addresses(stack: np.ndarray, shape: tuple[int, ...]) -> range:
    if stack.dtype != np.float64 or stack.shape != shape or not stack.flags.c_contiguous:
        raise ValueError("BLAS needs contiguous float64 matrices of matching sizes")
    start = stack.ctypes.data
    return range(start, start + stack.nbytes, stack.nbytes // len(stack))


def gram(stack: np.ndarray) -> np.ndarray:
    """``x.T @ x`` for each matrix of a stack."""
    count, rows, cols = stack.shape
    half = np.zeros((count, cols, cols))
    n, k = _int(cols), _int(rows)
    for x, out in zip(_addresses(stack, stack.shape), _addresses(half, half.shape)):
        _SYRK(b"L", b"N", n, k, _ONE, x, n, _ZERO, out, n)
    whole = half + half.transpose(0, 2, 1)
    np.einsum("gii->gi", whole)[:] /= 2
    return whole


def product(left: np.ndarray, right: np.ndarray, transposed: bool = False) -> np.ndarray:
    """``a @ b``, or ``a @ b.T``, for each pair of matrices from two stacks."""
    left = np.ascontiguousarray(left, float)
    count, rows, inner = left.shape
    cols = right.shape[1 if transposed else 2]
    result = np.empty((count, rows, cols))
    m, n, k = _int(cols), _int(rows), _int(inner)
    flag, lead, shape = (b"T", k, (cols, inner)) if transposed else (b"N", m, (inner, cols))
    for a, b, out in zip(
        _addresses(left, left.shape),
        _addresses(right, (count, *shape)),
        _addresses(result, result.shape),
    ):
        _GEMM(flag, b"N", m, n, k, _ONE, b, lead, a, k, _ZERO, out, m)
    return result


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
