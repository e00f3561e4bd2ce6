// A pass over the text before libxml2 sees it. libxml2 gives up at its first error and knows no lines of attributes, so
// this reports and mends the common slips, notes the lines, holds the limits, and keeps every entity declaration out.
#pragma once

#include "app/input/reader.h"
#include "app/input/text.h"

// Starts zeroed; free both arrays.
typedef struct {
  Text text;  // with the same lines as the original
  int *lines; // of each element and then each of its attributes, in the order of the text
  int line_count;
} ScreenedXml;

// False if there is no use in reading on.
bool xml_screen(Reader *reader, const char *path, const char *text, ScreenedXml *screened);
