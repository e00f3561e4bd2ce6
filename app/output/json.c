#include "app/output/json.h"

#include <math.h>

// Of the character that starts here; 0 if it is not valid UTF-8 (RFC 3629).
static int character_length(const unsigned char *bytes) {
  const int length = bytes[0] < 0x80   ? 1
                     : bytes[0] < 0xC2 ? 0
                     : bytes[0] < 0xE0 ? 2
                     : bytes[0] < 0xF0 ? 3
                     : bytes[0] < 0xF5 ? 4
                                       : 0;
  const int least = bytes[0] == 0xE0   ? 0xA0
                    : bytes[0] == 0xF0 ? 0x90
                                       : 0x80,
            most = bytes[0] == 0xED   ? 0x9F
                   : bytes[0] == 0xF4 ? 0x8F
                                      : 0xBF;
  for (int i = 1; i < length; i++)
    if (bytes[i] < (i == 1 ? least : 0x80) || bytes[i] > (i == 1 ? most : 0xBF)) return 0;
  return length;
}

static void put_text(FILE *stream, const char *text) {
  fputc('"', stream);
  for (const unsigned char *at = (const unsigned char *)text; *at;) {
    const int length = character_length(at);
    if (length == 0 || *at < ' ')
      fprintf(stream, "\\u%04x", length == 0 ? 0xFFFDU : *at);
    else
      fprintf(stream, "%s%.*s", *at == '"' || *at == '\\' ? "\\" : "", length, (const char *)at);
    at += length > 0 ? length : 1;
  }
  fputc('"', stream);
}

static void start_value(Json *json, const char *key) {
  if (json->depth > 0) fprintf(json->stream, "%s\n%*s", json->follows ? "," : "", 2 * json->depth, "");
  json->follows = true;
  if (!key) return;
  put_text(json->stream, key);
  fputs(": ", json->stream);
}

void json_open(Json *json, const char *key, char bracket) {
  start_value(json, key);
  fputc(bracket, json->stream);
  json->depth++;
  json->follows = false;
}

void json_close(Json *json, char bracket) {
  json->depth--;
  if (json->follows) fprintf(json->stream, "\n%*s", 2 * json->depth, "");
  fprintf(json->stream, "%c%s", bracket, json->depth == 0 ? "\n" : "");
  json->follows = true;
}

void json_text(Json *json, const char *key, const char *text) {
  start_value(json, key);
  if (text)
    put_text(json->stream, text);
  else
    fputs("null", json->stream);
}

void json_number(Json *json, const char *key, double value) {
  start_value(json, key);
  if (isfinite(value))
    fprintf(json->stream, "%.12g", value + 0.0);
  else
    fputs("null", json->stream);
}

void json_flag(Json *json, const char *key, bool value) {
  start_value(json, key);
  fputs(value ? "true" : "false", json->stream);
}
