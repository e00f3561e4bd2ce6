// The numbers and words of a Gmsh file, in ASCII or binary. After the first error, every read returns zero.
#pragma once

#include <stdint.h>

#include "app/mesh/formats/mapped_file.h"

enum { GMSH_WORD_SIZE = 64 };

typedef struct {
  const char *start, *at, *end;
  const char *path;
  Diagnostics *diagnostics;
  bool binary;    // numbers are read as bytes
  bool swapped;   // from a machine of the other byte order
  int size_width; // bytes in a count or a tag of a node or an element
  bool failed;
} GmshScanner;

// Adds the first error only, at the current line.
void gmsh_fail(GmshScanner *scanner, const char *format, ...) __attribute__((format(printf, 2, 3)));

// The next word, cut to fit; empty at the end of the file.
void gmsh_word(GmshScanner *scanner, char word[GMSH_WORD_SIZE]);
void gmsh_expect(GmshScanner *scanner, const char *wanted);
// The rest of the line, without its quotes. The caller frees it.
char *gmsh_name(GmshScanner *scanner);
// Moves past the end of the line, on which nothing may be left. Binary data may follow.
void gmsh_end_line(GmshScanner *scanner);
// The same after a record, which in a binary file has no line.
void gmsh_end_record(GmshScanner *scanner);
// Moves past the next `marker`.
void gmsh_skip_past(GmshScanner *scanner, const char *marker);

// Text, even in a binary file.
int64_t gmsh_text_integer(GmshScanner *scanner);
int gmsh_int(GmshScanner *scanner);
int64_t gmsh_size(GmshScanner *scanner);
double gmsh_real(GmshScanner *scanner);
// Returns `count` if the rest of the file could hold that many records of `numbers` numbers each.
int gmsh_checked_count(GmshScanner *scanner, int64_t count, int numbers);
