// The nodal variables, as the input and the output name them.
#pragma once

typedef enum { DISP_X, DISP_Y, DISP_Z, DAMAGE, TEMPERATURE, VARIABLE_COUNT } Variable;

#define VARIABLE_NAMES "disp_x", "disp_y", "disp_z", "damage", "temperature"
extern const char *const variable_names[VARIABLE_COUNT + 1];
extern const char *const axis_names[4]; // x, y, z and NULL

// Their values on this rank's nodes, ghosts included.
typedef struct {
  int dimension;
  double *displacement, *damage;
  double *temperature; // NULL if the input has none
} Fields;

// Where a variable's value at node 0 is, and how far apart the nodes' values are. NULL if there is no such field.
double *fields_variable(const Fields *fields, Variable variable, int *stride);
