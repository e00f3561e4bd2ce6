// Where the input meets the distributed mesh: names become cells, sides and nodes, and expressions become values.
// Errors go to this rank's diagnostics and leave an empty result, so that every rank carries on to the next
// domain_is_valid. Functions that return an error code are collective.
#pragma once

#include "app/input/input.h"
#include "app/mesh/parallel/subdomain.h"
#include "kernels/elastic.h"

typedef struct {
  const Subdomain *subdomain;
  const Mesh *whole; // on rank 0, and during set-up only
  Formulation formulation;
  double thickness;        // of a plane problem, and else 1; every volume, area and force includes it
  double cells_per_length; // of the finest cells that the mesh will be refined to; 0 if it stays as it is
  Diagnostics *diagnostics;
} Domain;

// Cells, or sides of cells.
typedef struct {
  int count;
  int *cells;
  unsigned char *sides; // NULL for whole cells
} Region;

typedef struct {
  int count;
  int *nodes;     // ascending, so the owned ones come first
  double *points; // [count][3]
} NodeList;

// Collective: whether no rank has an error.
bool domain_is_valid(const Domain *domain);
// Collective: sums an array or struct of doubles over the ranks; and finds the lowest rank with the least value.
void domain_sum(const Domain *domain, void *values, size_t bytes);
int domain_rank_with_least(const Domain *domain, double value);

PetscErrorCode domain_select_nodes(const Domain *domain, const InputItem *item, NodeList *list); // by `boundary`
PetscErrorCode domain_select_sides(const Domain *domain, const InputItem *item, Region *region); // by `boundary`
PetscErrorCode domain_select_cells(const Domain *domain, const InputItem *item, Region *region); // by `block`
NodeList domain_nodes_of_cells(const Domain *domain, const Region *region);                      // or of its sides
// How many of the list's nodes are below this one, which is its place if it is there.
int node_list_find(const NodeList *list, int node);
bool node_list_has(const NodeList *list, int node);
void node_list_destroy(NodeList *list);
void region_destroy(Region *region);

// Gives each cell the child of that type whose `block` holds it, or NULL. It is an error for a cell to have two, or,
// if `everywhere`, none. Free the array.
PetscErrorCode domain_assign_cells(const Domain *domain, const InputItem *parent, const InputType *type,
                                   bool everywhere, const InputItem ***items);

// A material attribute at each cell's centre; 0 where the cell has no item or the item no value. Free the array.
double *domain_material_values(const Domain *domain, const InputItem *const *items, const char *attribute);

// A list attribute that holds one point or direction of the mesh's dimension. False if it is absent or wrong.
bool domain_read_vector(const Domain *domain, const InputItem *item, const char *attribute, double vector[3]);
// The same, scaled to unit length. Zero is an error.
bool domain_read_direction(const Domain *domain, const InputItem *item, const char *attribute, double direction[3]);

// Adds an error, and returns false, if the attribute asks for the third axis of a plane mesh.
bool domain_has_axis(const Domain *domain, const InputItem *item, const char *attribute, int axis);

// For messages.
typedef struct {
  char text[80];
} PointText;
PointText domain_point_text(const Domain *domain, const double point[3]);

// The largest that an adaptive mesh leaves a damaged cell. Bisection then gives the size nearest to that asked for.
static inline double domain_finest_size(const Domain *domain, double length) {
  return exp2(0.5 / domain->subdomain->dimension) * length / domain->cells_per_length;
}
