// Two settings of an open Exodus file that only NetCDF offers.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// Leaves room for later definitions: whenever one outgrows the header, NetCDF moves all the data that follows it.
bool exodus_reserve_header(int exodus, size_t size);
// Exodus opens a file for appending in NetCDF's shared mode, which is unbuffered and shows a step to readers before
// its values are written. This ends that mode; on failure the file is closed.
bool exodus_stop_sharing(int exodus, const char *path);
