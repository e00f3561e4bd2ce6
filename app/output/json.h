// Writes JSON that is valid whatever bytes the texts hold.
#pragma once

#include <stdbool.h>
#include <stdio.h>

typedef struct {
  FILE *stream;
  int depth;
  bool follows; // a value of the same object or list
} Json;

// In each, `key` is NULL inside a list. The bracket is a character of {}[].
void json_open(Json *json, const char *key, char bracket);
void json_close(Json *json, char bracket);
// Bytes that are not UTF-8 become the replacement character. NULL is null.
void json_text(Json *json, const char *key, const char *text);
// Infinity and NaN are null.
void json_number(Json *json, const char *key, double value);
void json_flag(Json *json, const char *key, bool value);
