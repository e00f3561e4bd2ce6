// Allocation that cannot return NULL: running out of memory ends the program with one message. Release with free().
#pragma once

#include <stdarg.h>
#include <stddef.h>

void *memory_zeroed(size_t count, size_t size);
void *memory_aligned(size_t count, size_t size); // to a cache line; not zeroed
void *memory_resize(void *block, size_t count, size_t size);
char *memory_copy_text(const char *text);
char *memory_format(const char *format, ...) __attribute__((format(printf, 1, 2)));
char *memory_format_list(const char *format, va_list arguments) __attribute__((format(printf, 1, 0)));

// Asks for huge pages under a large block that is still untouched, and gives it back. Many systems grant them only on
// request, and they spare most page faults.
void *memory_advise(void *block, size_t bytes);

#define NEW(type, count) ((type *)memory_zeroed((size_t)(count), sizeof(type)))
#define RESIZE(type, block, count) ((type *)memory_resize(block, (size_t)(count), sizeof(type)))
