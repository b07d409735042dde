"""A campaign's job by the PlumeFlux that is first on the path. Arguments: its module, the job.

Prints the least processor seconds of a few runs, and the rate.
"""

import importlib
import json
import sys
import time

run_job, runs = importlib.import_module(sys.argv[1]).run_job, []
for _ in range(4):
    start = time.process_time()
    rate = run_job(json.loads(sys.argv[2]))["rate"]
    runs.append((time.process_time() - start, rate))
print(*min(runs))
