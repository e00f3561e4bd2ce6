#include "kernels/principal_strains.h"

#include <math.h>
#include <string.h>

static const int first_axis[COMPONENTS_3D] = {0, 1, 2, 0, 1, 2}, second_axis[COMPONENTS_3D] = {0, 1, 2, 1, 2, 0};

// Rotates the first two axes so that their shear vanishes.
INLINED void rotate(Lanes normal[3], const Lanes shear, Lanes directions[3][3]) {
  Lanes cosine, sine;
  EACH_LANE (l) {
    const double half_gap = 0.5 * (normal[1][l] - normal[0][l]), off = shear[l];
    const double denominator = half_gap + copysign(sqrt(half_gap * half_gap + off * off), half_gap);
    const double tangent = fabs(denominator) > 1e-140 ? off / denominator : 0;
    normal[0][l] -= tangent * off;
    normal[1][l] += tangent * off;
    cosine[l] = 1 / sqrt(1 + tangent * tangent);
    sine[l] = tangent * cosine[l];
  }
  for (int i = 0; i < 3; i++)
    EACH_LANE (l) {
      const double first = directions[0][i][l], second = directions[1][i][l];
      directions[0][i][l] = cosine[l] * first - sine[l] * second;
      directions[1][i][l] = sine[l] * first + cosine[l] * second;
    }
}

typedef struct {
  double x, y, z;
} Triple;

INLINED double dot(Triple a, Triple b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

// `shear` has the entries yz, zx and xy.
INLINED Triple times(Triple normal, Triple shear, Triple v) {
  return (Triple){.x = normal.x * v.x + shear.z * v.y + shear.y * v.z,
                  .y = shear.z * v.x + normal.y * v.y + shear.x * v.z,
                  .z = shear.y * v.x + shear.x * v.y + normal.z * v.z};
}

INLINED Triple scaled(Triple v, double factor) {
  return (Triple){.x = v.x * factor, .y = v.y * factor, .z = v.z * factor};
}

// The root of x^3 - 3 x = determinant that is furthest from the other two. Newton's method takes the guess to
// round-off.
INLINED double lone_root(double determinant) {
  const double d = fabs(determinant);
  double x = 1.732181 + d * (0.165227 + d * (-0.020324 + d * 0.002345));
  x -= (x * (x * x - 3) - d) / (3 * x * x - 3);
  x -= (x * (x * x - 3) - d) / (3 * x * x - 3);
  return copysign(x, determinant);
}

// The direction of the principal value that is furthest from the other two, and so is always well conditioned. Each
// column of the adjugate of the tensor less that value lies along it.
INLINED Triple lone_direction(Triple normal, Triple shear) {
  const Triple gaps = {.x = normal.y - normal.z, .y = normal.z - normal.x, .z = normal.x - normal.y};
  const double square = dot(gaps, gaps) * (1.0 / 18) + dot(shear, shear) * (1.0 / 3),
               scale = square > 1e-280 ? 1 / sqrt(square) : 0;
  const Triple n = scaled((Triple){.x = gaps.z - gaps.y, .y = gaps.x - gaps.z, .z = gaps.y - gaps.x},
                          scale * (1.0 / 3)),
               s = scaled(shear, scale);
  const double root =
      lone_root(n.x * n.y * n.z + 2 * s.x * s.y * s.z - n.x * s.x * s.x - n.y * s.y * s.y - n.z * s.z * s.z);
  const double a = n.x - root, b = n.y - root, c = n.z - root;
  const double xx = b * c - s.x * s.x, yy = c * a - s.y * s.y, zz = a * b - s.z * s.z;
  const double yz = s.y * s.z - a * s.x, zx = s.z * s.x - b * s.y, xy = s.x * s.y - c * s.z, larger = yy > xx ? yy : xx;
  const Triple column = {.x = zz > larger ? zx
                              : yy > xx   ? xy
                                          : xx,
                         .y = zz > larger ? yz
                              : yy > xx   ? yy
                                          : xy,
                         .z = zz > larger ? zz
                              : yy > xx   ? yz
                                          : zx};
  return scaled(column, 1 / sqrt(dot(column, column)));
}

INLINED void set_direction(Lanes direction[3], int l, Triple v) {
  direction[0][l] = v.x;
  direction[1][l] = v.y;
  direction[2][l] = v.z;
}

// Turns the third axis on to that direction, which leaves a plane problem. The other two axes are those of Duff and
// others (2017).
INLINED void align_third_axis(Lanes normal[3], Lanes shear[3], Lanes directions[3][3]) {
  for (int l = 0; l < LANES; l++) { // a simd pragma would keep the triples in memory
    const Triple n = {.x = normal[0][l], .y = normal[1][l], .z = normal[2][l]},
                 s = {.x = shear[0][l], .y = shear[1][l], .z = shear[2][l]};
    const Triple w = lone_direction(n, s);
    const double sign = copysign(1, w.z), a = -1 / (sign + w.z), b = w.x * w.y * a;
    const Triple u = {.x = 1 + sign * w.x * w.x * a, .y = sign * b, .z = -sign * w.x},
                 v = {.x = b, .y = sign + w.y * w.y * a, .z = -w.y};
    normal[0][l] = dot(u, times(n, s, u));
    normal[1][l] = dot(v, times(n, s, v));
    normal[2][l] = dot(w, times(n, s, w));
    shear[2][l] = dot(v, times(n, s, u));
    set_direction(directions[0], l, u);
    set_direction(directions[1], l, v);
    set_direction(directions[2], l, w);
  }
}

VECTORISED static void find(const ElasticState *state, PrincipalStrains *principal) {
  Lanes shear[3] = {{0}}, directions[3][3] = {{{0}}};
  memcpy(principal->values, state->strain, sizeof principal->values);
  for (int i = 0; i < 3; i++)
    EACH_LANE (l) directions[i][i][l] = 1;
  for (int i = XY; i < state->components; i++)
    EACH_LANE (l) shear[3 - first_axis[i] - second_axis[i]][l] = 0.5 * state->strain[i][l];

  if (state->components == COMPONENTS_3D) align_third_axis(principal->values, shear, directions);
  rotate(principal->values, shear[2], directions);

  for (int mode = 0; mode < state->components; mode++)
    for (int i = 0; i < state->components; i++) {
      Lanes *a = directions[first_axis[mode]], *b = directions[second_axis[mode]];
      const int x = first_axis[i], y = second_axis[i];
      EACH_LANE (l) principal->modes[mode][i][l] = 0.5 * (a[x][l] * b[y][l] + a[y][l] * b[x][l]);
    }
}

void principal_strains_find(const ElasticState *state, PrincipalStrains *principal) {
  find(state, principal);
}
