#pragma once

// For a process with no launcher, before MPI starts. Open MPI would start a daemon and probe every network and device,
// which takes longer than a small run. This tells it not to, but only if it proves able to start that way.
void serial_start_hasten(void);
