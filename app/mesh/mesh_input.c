#include "app/mesh/mesh_input.h"

#include "app/mesh/formats/readers.h"
#include "app/mesh/generate/grid_input.h"
#include "app/mesh/sets/regions.h"

const InputType mesh_input_type = {
    .name = "Mesh",
    .help = "The mesh: a file, a <Rectangle> or a <Box>, and any further sets.",
    .parameters =
        (const Parameter[]){
            {"file", PARAMETER_PATH, .help = "An Exodus II file, a Gmsh file of format 2.2 or 4.1, or an Abaqus deck."},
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

Mesh *mesh_from_input(const InputItem *item, Diagnostics *diagnostics) {
  const int errors = diagnostics->error_count;
  Mesh *mesh = read_or_generate(item, diagnostics);
  for (const InputItem *child = input_first(item, NULL); mesh && child; child = input_next(child, NULL))
    if (input_type(child) == &boundary_region_type || input_type(child) == &block_region_type)
      mesh_add_region(mesh, child, diagnostics);
  if (diagnostics->error_count == errors) return mesh;
  mesh_destroy(mesh);
  return NULL;
}
