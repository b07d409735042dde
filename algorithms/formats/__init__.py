"""Files in and out. The only place that knows a producer's conventions."""
