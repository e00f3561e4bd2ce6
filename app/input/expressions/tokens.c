#include "app/input/expressions/tokens.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "app/support/memory.h"

// Where one spelling begins another, the longer comes first.
static const struct {
  const char *spelling, *sign;
  TokenKind kind;
} operators[] = {
    {"lt", "<", TOKEN_COMPARISON},  {"le", "<=", TOKEN_COMPARISON}, {"gt", ">", TOKEN_COMPARISON},
    {"ge", ">=", TOKEN_COMPARISON}, {"and", "&", TOKEN_LOGIC},      {"or", "|", TOKEN_LOGIC},
    {"<=", "<=", TOKEN_COMPARISON}, {">=", ">=", TOKEN_COMPARISON}, {"==", "==", TOKEN_COMPARISON},
    {"!=", "!=", TOKEN_COMPARISON}, {"<", "<", TOKEN_COMPARISON},   {">", ">", TOKEN_COMPARISON},
    {"&&", "&", TOKEN_LOGIC},       {"||", "|", TOKEN_LOGIC},       {"?", "?", TOKEN_LOGIC},
    {":", ":", TOKEN_LOGIC},        {"**", "^", TOKEN_ARITHMETIC},  {"^", "^", TOKEN_ARITHMETIC},
    {"*", "*", TOKEN_ARITHMETIC},   {"/", "/", TOKEN_ARITHMETIC},   {"+", "+", TOKEN_SIGN},
    {"-", "-", TOKEN_SIGN},         {"(", "(", TOKEN_OPEN},         {")", ")", TOKEN_CLOSE},
    {",", ",", TOKEN_COMMA},        {";", ";", TOKEN_SEMICOLON},
};

static int digits(const char *text) {
  return (int)strspn(text, "0123456789");
}

static int number_length(const char *text) {
  const int whole = digits(text), point = text[whole] == '.', fraction = point ? digits(text + whole + 1) : 0;
  if (whole + fraction == 0) return 0;
  const int length = whole + point + fraction;
  if (!text[length] || !strchr("eEdD", text[length])) return length;
  const int sign = text[length + 1] == '+' || text[length + 1] == '-', exponent = digits(text + length + 1 + sign);
  return exponent ? length + 1 + sign + exponent : length;
}

static int name_length(const char *text) {
  int length = 0;
  while (isalnum((unsigned char)text[length]) || text[length] == '_' || text[length] & 0x80) length++;
  return length;
}

Token token_first(const char *text) {
  Token token = {TOKEN_END, text};
  while (isspace((unsigned char)*token.start)) token.start++;
  token.after_space = token.start != text;
  if (!*token.start) return token;
  token.kind = TOKEN_NUMBER;
  token.length = number_length(token.start);
  if (token.length) return token;
  const int name = name_length(token.start);
  token.kind = name ? TOKEN_NAME : TOKEN_OTHER;
  token.length = name ? name : 1;
  for (size_t i = 0; i < sizeof operators / sizeof *operators; i++) {
    if (*operators[i].spelling != *token.start) continue;
    const int length = (int)strlen(operators[i].spelling);
    if ((!name || name == length) && strncmp(token.start, operators[i].spelling, (size_t)length) == 0)
      return (Token){operators[i].kind, token.start, length, token.after_space, operators[i].sign};
  }
  return token;
}

Token token_next(Token token) {
  return token_first(token.start + token.length);
}

bool token_is(Token token, const char *text) {
  return strlen(text) == (size_t)token.length && strncmp(token.start, text, (size_t)token.length) == 0;
}

double token_number(Token token) {
  char *copy = memcpy(NEW(char, token.length + 1), token.start, (size_t)token.length);
  char *fortran_exponent = strpbrk(copy, "dD");
  if (fortran_exponent) *fortran_exponent = 'e';
  const double value = strtod(copy, NULL);
  free(copy);
  return value;
}

bool token_plain_number(const char *text, double *value) {
  const Token first = token_first(text), number = first.kind == TOKEN_SIGN ? token_next(first) : first;
  if (number.kind != TOKEN_NUMBER || token_next(number).kind != TOKEN_END) return false;
  *value = *first.start == '-' ? -token_number(number) : token_number(number);
  return true;
}
