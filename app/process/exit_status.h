#pragma once

// A run stopped by a signal exits with EXIT_SIGNAL_BASE plus its number, as shells report it.
enum { EXIT_DONE, EXIT_BAD_INPUT, EXIT_NOT_CONVERGED, EXIT_OUTPUT_FAILED, EXIT_SIGNAL_BASE = 128 };
