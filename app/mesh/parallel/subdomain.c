#include "app/mesh/parallel/subdomain.h"

#include "app/mesh/parallel/partition.h"
#include "app/support/memory.h"

PetscErrorCode subdomain_scatter(PetscSF map, MPI_Datatype type, const void *whole, void *local) {
  PetscCall(PetscSFBcastBegin(map, type, whole, local, MPI_REPLACE));
  return PetscSFBcastEnd(map, type, whole, local, MPI_REPLACE);
}

PetscErrorCode subdomain_gather(PetscSF map, MPI_Datatype type, const void *local, void *whole) {
  PetscCall(PetscSFReduceBegin(map, type, local, whole, MPI_REPLACE));
  return PetscSFReduceEnd(map, type, local, whole, MPI_REPLACE);
}

PetscErrorCode subdomain_gather_once(PetscSF map, MPI_Datatype type, const void *local, void *whole) {
  PetscSF copy;
  PetscCall(PetscSFDuplicate(map, PETSCSF_DUPLICATE_GRAPH, &copy));
  PetscCall(subdomain_gather(copy, type, local, whole));
  return PetscSFDestroy(&copy);
}

PetscErrorCode subdomain_update_ghosts(const Subdomain *s, int width, double *values) {
  return subdomain_scatter(s->halo, width == 1 ? MPI_DOUBLE : s->vector_type, values, values + width * s->owned_count);
}

// A map whose leaves are entries `indices` of an array on rank 0.
static PetscErrorCode map_to_root(const Subdomain *s, int root_count, int count, const int *indices, PetscSF *map) {
  PetscSFNode *remotes;
  PetscCall(PetscMalloc1(count, &remotes));
  for (int i = 0; i < count; i++) remotes[i] = (PetscSFNode){0, indices[i]};
  PetscCall(PetscSFCreate(s->comm, map));
  return PetscSFSetGraph(*map, root_count, count, NULL, PETSC_OWN_POINTER, remotes, PETSC_OWN_POINTER);
}

// The map is used once, so that its buffers do not outlive the transfer.
static PetscErrorCode fetch(const Subdomain *s, int root_count, int count, const int *indices, int width,
                            MPI_Datatype type, const void *whole, void *local) {
  PetscSF map;
  MPI_Datatype row;
  PetscCall(map_to_root(s, root_count, count, indices, &map));
  PetscCallMPI(MPI_Type_contiguous(width, type, &row));
  PetscCallMPI(MPI_Type_commit(&row));
  PetscCall(subdomain_scatter(map, row, whole, local));
  PetscCall(PetscSFDestroy(&map));
  PetscCallMPI(MPI_Type_free(&row));
  return 0;
}

static PetscErrorCode receive_cells(Subdomain *s, const Partition *p, int ranks, int whole_count) {
  int *counts = NEW(int, ranks);
  for (int r = 0; s->rank == 0 && r < ranks; r++) counts[r] = p->first_cell[r + 1] - p->first_cell[r];
  MPI_Scatter(counts, 1, MPI_INT, &s->cell_count, 1, MPI_INT, 0, s->comm);
  int *cells = NEW(int, s->cell_count);
  MPI_Scatterv(p->cells, counts, p->first_cell, MPI_INT, cells, s->cell_count, MPI_INT, 0, s->comm);
  free(counts);
  s->cell_types = NEW(unsigned char, s->cell_count);
  s->cell_nodes = NEW(int, (size_t)s->cell_count * s->stride);
  PetscErrorCode error = map_to_root(s, whole_count, s->cell_count, cells, &s->whole_cells);
  if (!error) error = fetch(s, whole_count, s->cell_count, cells, s->stride, MPI_INT, p->cell_nodes, s->cell_nodes);
  free(cells);
  PetscCall(error);
  return subdomain_scatter(s->whole_cells, MPI_UNSIGNED_CHAR, p->cell_types, s->cell_types);
}

static int compare_numbers(const void *a, const void *b) {
  return *(const int *)a - *(const int *)b;
}

static void number_locally(Subdomain *s) {
  const size_t corners = (size_t)s->cell_count * s->stride;
  size_t count = 0, distinct = 0;
  int *ghosts = NEW(int, corners);
  for (size_t k = 0; k < corners; k++)
    if (s->cell_nodes[k] < s->first_node || s->cell_nodes[k] >= s->first_node + s->owned_count)
      ghosts[count++] = s->cell_nodes[k];
  qsort(ghosts, count, sizeof *ghosts, compare_numbers);
  for (size_t k = 0; k < count; k++)
    if (distinct == 0 || ghosts[distinct - 1] != ghosts[k]) ghosts[distinct++] = ghosts[k];
  for (size_t k = 0; k < corners; k++) {
    const int owned = s->cell_nodes[k] - s->first_node;
    s->cell_nodes[k] =
        owned >= 0 && owned < s->owned_count
            ? owned
            : s->owned_count +
                  (int)((int *)bsearch(&s->cell_nodes[k], ghosts, distinct, sizeof *ghosts, compare_numbers) - ghosts);
  }
  s->ghost_numbers = RESIZE(int, ghosts, distinct);
  s->node_count = s->owned_count + (int)distinct;
}

static PetscErrorCode create_halo(Subdomain *s, const int *first_node) {
  const int count = s->node_count - s->owned_count;
  PetscSFNode *remotes;
  PetscCall(PetscMalloc1(count, &remotes));
  for (int i = 0, owner = 0; i < count; i++) {
    while (s->ghost_numbers[i] >= first_node[owner + 1]) owner++;
    remotes[i] = (PetscSFNode){owner, s->ghost_numbers[i] - first_node[owner]};
  }
  PetscCallMPI(MPI_Type_contiguous(s->dimension, MPI_DOUBLE, &s->vector_type));
  PetscCallMPI(MPI_Type_commit(&s->vector_type));
  PetscCall(PetscSFCreate(s->comm, &s->halo));
  return PetscSFSetGraph(s->halo, s->owned_count, count, NULL, PETSC_OWN_POINTER, remotes, PETSC_OWN_POINTER);
}

static PetscErrorCode receive_nodes(Subdomain *s, const Partition *p, int ranks, const Mesh *whole) {
  int *numbers, *original = s->mesh_numbers = NEW(int, s->node_count);
  PetscCall(PetscMalloc1(s->node_count, &numbers));
  for (int i = 0; i < s->node_count; i++)
    numbers[i] = i < s->owned_count ? s->first_node + i : s->ghost_numbers[i - s->owned_count];
  s->coordinates = NEW(double, 3 * s->node_count);
  PetscCall(
      fetch(s, s->rank == 0 ? p->first_node[ranks] : 0, s->node_count, numbers, 1, MPI_INT, p->original, original));
  PetscCall(fetch(s, whole->node_count, s->node_count, original, 3, MPI_DOUBLE, whole->coordinates, s->coordinates));
  PetscCall(map_to_root(s, whole->node_count, s->node_count, original, &s->whole_nodes));
  return PetscFree(numbers);
}

PetscErrorCode subdomain_create(MPI_Comm comm, const Mesh *whole, Subdomain *s) {
  static const Mesh nothing = {0};
  int ranks;
  Partition p = {0};
  *s = (Subdomain){.comm = comm};
  PetscCallMPI(MPI_Comm_rank(comm, &s->rank));
  PetscCallMPI(MPI_Comm_size(comm, &ranks));
  if (s->rank == 0) {
    PetscCall(partition_create(whole, ranks, &p));
  } else {
    whole = &nothing;
    p.first_node = NEW(int, ranks + 1);
  }
  int sizes[2] = {whole->dimension, p.stride};
  MPI_Bcast(sizes, 2, MPI_INT, 0, comm);
  MPI_Bcast(p.first_node, ranks + 1, MPI_INT, 0, comm);
  s->dimension = sizes[0];
  s->stride = sizes[1];
  s->first_node = p.first_node[s->rank];
  s->owned_count = p.first_node[s->rank + 1] - s->first_node;
  PetscErrorCode error = receive_cells(s, &p, ranks, whole->cell_count);
  if (!error) number_locally(s);
  if (!error) error = create_halo(s, p.first_node);
  if (!error) error = receive_nodes(s, &p, ranks, whole);
  partition_destroy(&p);
  return error;
}

PetscErrorCode subdomain_destroy(Subdomain *s) {
  if (!s->halo) return 0;
  free(s->ghost_numbers);
  free(s->mesh_numbers);
  free(s->coordinates);
  free(s->cell_types);
  free(s->cell_nodes);
  PetscCall(PetscSFDestroy(&s->halo));
  PetscCall(PetscSFDestroy(&s->whole_nodes));
  PetscCall(PetscSFDestroy(&s->whole_cells));
  PetscCallMPI(MPI_Type_free(&s->vector_type));
  return 0;
}

void subdomain_cell_centre(const Subdomain *s, int cell, double centre[3]) {
  const int count = subdomain_shape(s, cell)->node_count, *nodes = subdomain_cell(s, cell);
  for (int d = 0; d < 3; d++) {
    centre[d] = 0;
    for (int a = 0; a < count; a++) centre[d] += s->coordinates[3 * nodes[a] + d];
    centre[d] /= count;
  }
}
