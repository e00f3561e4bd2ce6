#pragma once

#include "app/mesh/formats/mapped_file.h"

// If the file is of a known format that is not read, adds an error that names it and a conversion, and returns true.
bool refuse_foreign_format(const char *path, Bytes bytes, Diagnostics *diagnostics);
