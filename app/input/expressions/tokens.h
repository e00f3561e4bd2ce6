// The words and signs of an expression.
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef enum {
  TOKEN_END,
  TOKEN_NUMBER,
  TOKEN_NAME,
  TOKEN_SIGN,       // + -
  TOKEN_ARITHMETIC, // * / ^
  TOKEN_COMPARISON,
  TOKEN_LOGIC, // and or ? :
  TOKEN_OPEN,
  TOKEN_CLOSE,
  TOKEN_COMMA,
  TOKEN_SEMICOLON,
  TOKEN_OTHER,
} TokenKind;

typedef struct {
  TokenKind kind;
  const char *start;
  int length;
  bool after_space;
  const char *sign; // an operator as the parser knows it
} Token;

Token token_first(const char *text);
Token token_next(Token token);
bool token_is(Token token, const char *text);
double token_number(Token token);
// Whether the whole text is one number, perhaps with a sign.
bool token_plain_number(const char *text, double *value);
