#include "app/model/solver_input.h"

#include "app/support/memory.h"

enum { LINEAR_AUTO, LINEAR_ASKED_DIRECT, LINEAR_ASKED_MULTIGRID };

const InputType solver_input_type = {
    .name = "Solver",
    .help = "How each load step is solved. The defaults need no tuning.",
    .parameters =
        (const Parameter[]){
            {"type", PARAMETER_CHOICE, .fallback = "ReducedNewton",
             .choices = (const char *const[]){"ReducedNewton", "AM", "ORAM", "ORAM-N", NULL},
             .help = "ReducedNewton is the fastest. The others are those of Farrell and Maurini."},
            {"tolerance", PARAMETER_REAL, .fallback = "1e-7", ABOVE(0), BELOW(1),
             .help = "On the residual, scaled so that it does not depend on units."},
            {"absolute_tolerance", PARAMETER_REAL, ABOVE(0), .dimension = "force and energy",
             .help = "On the unscaled residual, as in the paper. It replaces tolerance."},
            {"max_iterations", PARAMETER_INTEGER, .fallback = "10000", AT_LEAST(1), .help = "In one load step."},
            {"linear", PARAMETER_CHOICE, .fallback = "auto",
             .choices = (const char *const[]){"auto", "direct", "amg", NULL},
             .help = "Sparse factorisation, or algebraic multigrid. auto goes by dimension, size and ranks."},
            {"stability", PARAMETER_CHOICE, .fallback = "off",
             .choices = (const char *const[]){"off", "report", "enforce", NULL},
             .help = "report tells whether each step may be a saddle point; enforce also leaves those it can."},
            {"omega", PARAMETER_REAL, .fallback = "1.6", ABOVE(0), BELOW(2),
             .help = "ORAM and ORAM-N: the relaxation factor."},
            {"feasibility", PARAMETER_CHOICE, .fallback = "halve",
             .choices = (const char *const[]){"halve", "project", NULL},
             .help = "ORAM and ORAM-N: keep damage in bounds by halving omega towards 1, as in the paper, or by "
                     "projection."},
            {"switch_tolerance", PARAMETER_REAL, .fallback = "0.1", ABOVE(0), AT_MOST(1),
             .help = "ORAM-N: the factor by which ORAM cuts the residual before Newton's method is tried."},
            {"max_newton_iterations", PARAMETER_INTEGER, .fallback = "10", AT_LEAST(1),
             .help = "ORAM-N: after so many, Newton's method hands back to ORAM."},
            {"newton_solve", PARAMETER_CHOICE, .fallback = "field_split",
             .choices = (const char *const[]){"field_split", "coupled", NULL},
             .help = "ORAM-N: MINRES with the paper's block preconditioner, or a factorisation of the whole Jacobian."},
            {"krylov_tolerance", PARAMETER_REAL, ABOVE(0), BELOW(1),
             .help = "ORAM-N: a fixed relative tolerance for MINRES, in place of an adaptive one."},
            {"petsc_options", PARAMETER_TEXT,
             .help = "As on the command line, which overrides them. The prefixes are elastic_, damage_, newton_, heat_ "
                     "and stability_."},
            {0},
        },
};

// The nodes of all ranks that share a cell with a node of a lower rank.
static PetscErrorCode count_interface(const Subdomain *s, long *count) {
  bool *counted = NEW(bool, s->owned_count);
  *count = 0;
  for (int cell = 0; s->rank > 0 && cell < s->cell_count; cell++) {
    const int *nodes = subdomain_cell(s, cell);
    bool shared = false;
    for (int a = 0; a < s->stride; a++)
      shared |= nodes[a] >= s->owned_count && s->ghost_numbers[nodes[a] - s->owned_count] < s->first_node;
    for (int a = 0; shared && a < s->stride; a++)
      if (nodes[a] < s->owned_count) counted[nodes[a]] = true;
  }
  for (int node = 0; node < s->owned_count; node++) *count += counted[node];
  free(counted);
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, count, 1, MPI_LONG, MPI_SUM, s->comm));
  return 0;
}

static void warn_of_redundancy(const InputItem *item, const char *attribute, const char *instead,
                               Diagnostics *diagnostics) {
  diagnostics_warning(diagnostics, WARNING_REDUNDANT_FACTORS, input_location(item, attribute),
                      "this PETSc has neither MUMPS nor SuperLU_DIST, so every rank factors the whole matrix, which "
                      "costs time and memory; use %s=\"%s\", or fewer ranks",
                      attribute, instead);
}

// Factors stay cheap in 2D far longer than in 3D, and do not spread over many ranks as multigrid does.
static bool favours_factors(int dimension, long node_count, int ranks) {
  return node_count <= (dimension == 2 ? (ranks <= 8 ? 500000 : 100000) : 3000);
}

static PetscErrorCode choose_linear_method(const InputItem *item, const Domain *domain, long node_count,
                                           SolverSettings *settings) {
  const int asked = input_choice(item, "linear"), dimension = domain->subdomain->dimension;
  int ranks;
  long interface;
  bool redundant, coupled_redundant;
  PetscCallMPI(MPI_Comm_size(domain->subdomain->comm, &ranks));
  PetscCall(count_interface(domain->subdomain, &interface));
  PetscCall(linear_solver_is_redundant("elastic_", dimension * interface, &redundant));
  PetscCall(linear_solver_is_redundant("newton_", (dimension + 1) * interface, &coupled_redundant));
  if (redundant && asked == LINEAR_ASKED_DIRECT) warn_of_redundancy(item, "linear", "amg", domain->diagnostics);
  if (coupled_redundant && settings->type == SOLVER_ORAM_N && settings->newton_solve == NEWTON_COUPLED)
    warn_of_redundancy(item, "newton_solve", "field_split", domain->diagnostics);
  const bool direct =
      asked == LINEAR_AUTO ? !redundant && favours_factors(dimension, node_count, ranks) : asked == LINEAR_ASKED_DIRECT;
  settings->linear = direct ? LINEAR_DIRECT : LINEAR_MULTIGRID;
  return 0;
}

PetscErrorCode solver_input_settings(const InputItem *item, const Domain *domain, long node_count,
                                     SolverSettings *settings) {
  const bool absolute = input_given(item, "absolute_tolerance");
  *settings = (SolverSettings){
      .type = (SolverType)input_choice(item, "type"),
      .tolerance = input_real(item, absolute ? "absolute_tolerance" : "tolerance"),
      .absolute = absolute,
      .max_iterations = input_integer(item, "max_iterations"),
      .omega = input_real(item, "omega"),
      .feasibility = (Feasibility)input_choice(item, "feasibility"),
      .switch_tolerance = input_real(item, "switch_tolerance"),
      .max_newton_iterations = input_integer(item, "max_newton_iterations"),
      .newton_solve = (NewtonSolve)input_choice(item, "newton_solve"),
      .krylov_tolerance = input_given(item, "krylov_tolerance") ? input_real(item, "krylov_tolerance") : 0,
      .stability = (StabilityMode)input_choice(item, "stability"),
  };
  return choose_linear_method(item, domain, node_count, settings);
}
