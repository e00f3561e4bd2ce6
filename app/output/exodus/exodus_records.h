// The QA and information records: which version wrote the file, and from what input.
#pragma once

#include <stdbool.h>

bool exodus_put_records(int exodus, const char *resolved_input);
// The resolved input in them, or NULL. Release with free().
char *exodus_get_resolved_input(int exodus);
