#include "app/mesh/repair/centres.h"

#include <stddef.h>

void mesh_fill_centres(const Mesh *mesh, int width, double *values) {
  mesh_fill_centres_from(mesh, mesh->node_count - mesh->centre_count, width, values);
}

void mesh_fill_centres_from(const Mesh *mesh, int first, int width, double *values) {
  double *target = values + (size_t)width * first;
  for (int c = first - (mesh->node_count - mesh->centre_count); c < mesh->centre_count; c++)
    for (int k = 0; k < width; k++) {
      double sum = 0;
      for (int i = 0; i < mesh->centres[c].count; i++) sum += values[(size_t)width * mesh->centres[c].nodes[i] + k];
      *target++ = sum / mesh->centres[c].count;
    }
}
