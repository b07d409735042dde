"""fastmag1c from file to file, in a venv of its own. Arguments: method, cube, target, output.

The cube is float32 BIL. Prints the wall and processor seconds after the imports.
"""

import sys
import time

import fastmag1c
import numpy as np
import torch

method, cube, target, output = sys.argv[1:]
template = np.load(target)
start = time.perf_counter(), time.process_time()
radiance = np.fromfile(cube, "<f4").reshape(1280, template.size, -1).transpose(0, 2, 1)
found = fastmag1c.retrieve(radiance, template=template, method=method, dtype=torch.float64)
np.save(output, found)
print(time.perf_counter() - start[0], time.process_time() - start[1])
