#include "app/domain/domain.h"

#include "app/mesh/mesh_input.h"
#include "app/support/memory.h"

typedef bool MeshSelection(const Mesh *, const InputItem *, const char *, unsigned char *, Diagnostics *);

bool domain_is_valid(const Domain *domain) {
  int errors = domain->diagnostics->error_count;
  MPI_Allreduce(MPI_IN_PLACE, &errors, 1, MPI_INT, MPI_MAX, domain->subdomain->comm);
  return errors == 0;
}

void domain_sum(const Domain *domain, void *values, size_t bytes) {
  MPI_Allreduce(MPI_IN_PLACE, values, (int)(bytes / sizeof(double)), MPI_DOUBLE, MPI_SUM, domain->subdomain->comm);
}

int domain_rank_with_least(const Domain *domain, double value) {
  struct {
    double value;
    int rank;
  } least = {.value = value, .rank = domain->subdomain->rank};
  MPI_Allreduce(MPI_IN_PLACE, &least, 1, MPI_DOUBLE_INT, MPI_MINLOC, domain->subdomain->comm);
  return least.rank;
}

static PetscErrorCode select_flags(const Domain *domain, MeshSelection *select, const InputItem *item,
                                   unsigned char *flags) {
  const Subdomain *s = domain->subdomain;
  const bool nodal = select == mesh_select_nodes;
  const int count = s->rank > 0 ? 0 : nodal ? domain->whole->node_count : domain->whole->cell_count;
  unsigned char *whole = NEW(unsigned char, count);
  int found = s->rank > 0 || select(domain->whole, item, select == mesh_select_cells ? "block" : "boundary", whole,
                                    domain->diagnostics);
  if (!found) memset(whole, 0, (size_t)count);
  // The other ranks must know, or they would complain of what follows from an empty set.
  MPI_Bcast(&found, 1, MPI_INT, 0, s->comm);
  domain->diagnostics->error_count += !found && s->rank > 0;
  const PetscErrorCode error =
      subdomain_scatter(nodal ? s->whole_nodes : s->whole_cells, MPI_UNSIGNED_CHAR, whole, flags);
  free(whole);
  return error;
}

// Takes over `flags`.
static NodeList list_nodes(const Subdomain *s, unsigned char *flags) {
  int count = 0;
  for (int i = 0; i < s->node_count; i++) count += flags[i] != 0;
  NodeList list = {0, NEW(int, count), NEW(double, 3 * count)};
  for (int i = 0; i < s->node_count; i++) {
    if (!flags[i]) continue;
    memcpy(list.points + 3 * list.count, s->coordinates + 3 * i, 3 * sizeof(double));
    list.nodes[list.count++] = i;
  }
  free(flags);
  return list;
}

PetscErrorCode domain_select_nodes(const Domain *domain, const InputItem *item, NodeList *list) {
  unsigned char *flags = NEW(unsigned char, domain->subdomain->node_count);
  const PetscErrorCode error = select_flags(domain, mesh_select_nodes, item, flags);
  *list = list_nodes(domain->subdomain, flags);
  return error;
}

NodeList domain_nodes_of_cells(const Domain *domain, const Region *region) {
  const Subdomain *s = domain->subdomain;
  unsigned char *flags = NEW(unsigned char, s->node_count);
  for (int k = 0; k < region->count; k++) {
    const CellShape *shape = subdomain_shape(s, region->cells[k]);
    const int count = region->sides ? shape->side_node_count[region->sides[k]] : shape->node_count;
    for (int a = 0; a < count; a++)
      flags[subdomain_cell(s, region->cells[k])[region->sides ? shape->side_nodes[region->sides[k]][a] : a]] = 1;
  }
  return list_nodes(s, flags);
}

int node_list_find(const NodeList *list, int node) {
  int low = 0, high = list->count;
  while (low < high) {
    const int middle = low + (high - low) / 2;
    if (list->nodes[middle] < node)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

bool node_list_has(const NodeList *list, int node) {
  const int place = node_list_find(list, node);
  return place < list->count && list->nodes[place] == node;
}

static PetscErrorCode select_region(const Domain *domain, MeshSelection *select, const InputItem *item,
                                    Region *region) {
  const int cell_count = domain->subdomain->cell_count;
  unsigned char *masks = NEW(unsigned char, cell_count);
  const PetscErrorCode error = select_flags(domain, select, item, masks);
  int count = 0;
  for (int c = 0; c < cell_count; c++) count += __builtin_popcount(masks[c]);
  *region = (Region){0, NEW(int, count), select == mesh_select_sides ? NEW(unsigned char, count) : NULL};
  for (int c = 0; c < cell_count; c++)
    for (int side = 0; masks[c] >> side; side++) {
      if (!(masks[c] >> side & 1)) continue;
      if (region->sides) region->sides[region->count] = (unsigned char)side;
      region->cells[region->count++] = c;
    }
  free(masks);
  return error;
}

PetscErrorCode domain_select_sides(const Domain *domain, const InputItem *item, Region *region) {
  return select_region(domain, mesh_select_sides, item, region);
}

PetscErrorCode domain_select_cells(const Domain *domain, const InputItem *item, Region *region) {
  return select_region(domain, mesh_select_cells, item, region);
}

void node_list_destroy(NodeList *list) {
  free(list->nodes);
  free(list->points);
}

void region_destroy(Region *region) {
  free(region->cells);
  free(region->sides);
}
