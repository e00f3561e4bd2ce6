#include "app/mesh/mesh_input.h"

#include <math.h>

#include "app/mesh/formats/readers.h"
#include "app/mesh/generate/grid_input.h"
#include "app/mesh/refine/uniform.h"
#include "app/mesh/sets/regions.h"

const InputType mesh_input_type = {
    .name = "Mesh",
    .help = "The mesh: a file, a <Rectangle> or a <Box>, and any further sets.",
    .parameters =
        (const Parameter[]){
            {"file", PARAMETER_PATH, .help = "An Exodus II file, a Gmsh file of format 2.2 or 4.1, or an Abaqus deck."},
            {"refine", PARAMETER_INTEGER, .fallback = "0", AT_LEAST(0),
             .help = "Halves every edge this often before the run. Curved boundaries stay curved."},
            {0},
        },
    .children = (const InputType *const[]){&rectangle_input_type, &box_input_type, &boundary_region_type,
                                           &block_region_type, NULL},
    .required = true};

static Mesh *read_or_generate(const InputItem *item, Diagnostics *diagnostics) {
  const InputItem *rectangle = input_first(item, &rectangle_input_type), *box = input_first(item, &box_input_type);
  const int sources = input_given(item, "file") + (rectangle != NULL) + (box != NULL);
  if (sources != 1) {
    diagnostics_error(diagnostics, input_location(item, "file"),
                      "<Mesh> has %s; give it exactly one of file=\"...\", <Rectangle> and <Box>",
                      sources ? "more than one source" : "no source");
    return NULL;
  }
  if (rectangle || box) return grid_from_input(rectangle ? rectangle : box, diagnostics);
  return mesh_read(input_text(item, "file"), input_location(item, "file"), diagnostics);
}

Mesh *mesh_without_regions(const InputItem *item, Diagnostics *diagnostics) {
  Mesh *mesh = read_or_generate(item, diagnostics);
  const int times = input_integer(item, "refine");
  if (!mesh) return NULL;
  const int most = (int)floor(log2((double)MESH_MAX_CELLS / mesh->cell_count) / mesh->dimension);
  if (times <= most) return mesh_refine_uniformly(mesh, times);
  diagnostics_error(diagnostics, input_location(item, "refine"),
                    "each halving makes %d cells of one, so these %d would pass the limit of %d; refine %d times at "
                    "most, or use <Adaptivity/>",
                    1 << mesh->dimension, mesh->cell_count, MESH_MAX_CELLS, most);
  mesh_destroy(mesh);
  return NULL;
}

bool mesh_add_regions(Mesh *mesh, const InputItem *item, Diagnostics *diagnostics) {
  const int errors = diagnostics->error_count;
  for (const InputItem *child = input_first(item, NULL); child; child = input_next(child, NULL))
    if (input_type(child) == &boundary_region_type || input_type(child) == &block_region_type)
      mesh_add_region(mesh, child, diagnostics);
  return diagnostics->error_count == errors;
}

Mesh *mesh_from_input(const InputItem *item, Diagnostics *diagnostics) {
  Mesh *mesh = mesh_without_regions(item, diagnostics);
  if (!mesh || mesh_add_regions(mesh, item, diagnostics)) return mesh;
  mesh_destroy(mesh);
  return NULL;
}
