"""Running a job on many segments: in this process, in worker processes, or on a cluster."""
