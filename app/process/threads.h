#pragma once

// Holds the numerical libraries to one thread: the ranks fill the cores, and the dense blocks are too small for more.
// A library whose own variable is set is left alone, and so are all if OMP_NUM_THREADS is.
void threads_limit(void);
