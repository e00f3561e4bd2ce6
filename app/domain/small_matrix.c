#include "app/domain/small_matrix.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

enum { MAX_SWEEPS = 30 };
// Shares of the trace.
static const double ROUND_OFF = 1e-18, SINGULAR = 1e-13;

double small_dot(const double a[SMALL], const double b[SMALL]) {
  double sum = 0;
  for (int i = 0; i < SMALL; i++) sum += a[i] * b[i];
  return sum;
}

double small_length(const double vector[SMALL]) {
  return sqrt(small_dot(vector, vector));
}

double small_matrix_trace(const SmallMatrix *matrix) {
  double sum = 0;
  for (int i = 0; i < SMALL; i++) sum += matrix->at[i][i];
  return sum;
}

void small_matrix_apply(const SmallMatrix *matrix, const double vector[SMALL], double product[SMALL]) {
  double result[SMALL];
  for (int i = 0; i < SMALL; i++) result[i] = small_dot(matrix->at[i], vector);
  memcpy(product, result, sizeof result);
}

void small_matrix_add(SmallMatrix *matrix, double factor, const SmallMatrix *other) {
  for (int i = 0; i < SMALL; i++)
    for (int j = 0; j < SMALL; j++) matrix->at[i][j] += factor * other->at[i][j];
}

void small_matrix_add_square(SmallMatrix *matrix, double weight, const double vector[SMALL]) {
  for (int i = 0; i < SMALL; i++)
    for (int j = 0; j < SMALL; j++) matrix->at[i][j] += weight * vector[i] * vector[j];
}

static void turn(double *first, double *second, double cosine, double sine) {
  const double turned = cosine * *first - sine * *second;
  *second = sine * *first + cosine * *second;
  *first = turned;
}

static void annul(SmallMatrix *m, SmallMatrix *vectors, int p, int q) {
  const double ratio = (m->at[q][q] - m->at[p][p]) / (2 * m->at[p][q]);
  const double tangent = copysign(1, ratio) / (fabs(ratio) + sqrt(ratio * ratio + 1));
  const double cosine = 1 / sqrt(tangent * tangent + 1), sine = tangent * cosine;
  for (int k = 0; k < SMALL; k++) turn(&m->at[k][p], &m->at[k][q], cosine, sine);
  for (int k = 0; k < SMALL; k++) turn(&m->at[p][k], &m->at[q][k], cosine, sine);
  for (int k = 0; k < SMALL; k++) turn(&vectors->at[p][k], &vectors->at[q][k], cosine, sine);
  m->at[p][q] = m->at[q][p] = 0;
}

// Jacobi's method, which never mixes directions that the matrix does not couple.
SmallMatrix small_matrix_diagonalise(SmallMatrix matrix, double values[SMALL]) {
  const double negligible = ROUND_OFF * fabs(small_matrix_trace(&matrix));
  SmallMatrix vectors = {0};
  for (int i = 0; i < SMALL; i++) vectors.at[i][i] = 1;
  bool turned = true;
  for (int sweep = 0; sweep < MAX_SWEEPS && turned; sweep++) {
    turned = false;
    for (int p = 0; p < SMALL; p++)
      for (int q = p + 1; q < SMALL; q++) {
        if (!(fabs(matrix.at[p][q]) > negligible)) continue;
        annul(&matrix, &vectors, p, q);
        turned = true;
      }
  }
  for (int i = 0; i < SMALL; i++) values[i] = matrix.at[i][i];
  return vectors;
}

static SmallMatrix restrict_to(const SmallMatrix *matrix, const SmallMatrix *subspace) {
  SmallMatrix result;
  for (int i = 0; i < SMALL; i++) {
    small_matrix_apply(matrix, subspace->at[i], result.at[i]);
    small_matrix_apply(subspace, result.at[i], result.at[i]);
  }
  return result;
}

SmallMatrix small_matrix_invert(const SmallMatrix *matrix, const SmallMatrix *subspace) {
  double values[SMALL];
  const SmallMatrix vectors = small_matrix_diagonalise(subspace ? restrict_to(matrix, subspace) : *matrix, values);
  SmallMatrix inverse = {0};
  for (int k = 0; k < SMALL; k++)
    if (values[k] > SINGULAR * small_matrix_trace(matrix))
      small_matrix_add_square(&inverse, 1 / values[k], vectors.at[k]);
  return inverse;
}

SmallMatrix small_matrix_null_space(const SmallMatrix *matrix, const SmallMatrix *subspace, double share) {
  const double trace = small_matrix_trace(matrix);
  if (trace == 0) return *subspace;
  // What lies outside the subspace gets a large eigenvalue.
  SmallMatrix within = restrict_to(matrix, subspace), outside = {0}, null_space = {0};
  for (int i = 0; i < SMALL; i++) outside.at[i][i] = 1;
  small_matrix_add(&outside, -1, subspace);
  small_matrix_add(&within, trace, &outside);
  double values[SMALL];
  const SmallMatrix vectors = small_matrix_diagonalise(within, values);
  for (int k = 0; k < SMALL; k++)
    if (values[k] <= share * trace) small_matrix_add_square(&null_space, 1, vectors.at[k]);
  return null_space;
}
