#include "app/model/solver_input.h"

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

// Factors stay cheap in 2D far longer than in 3D, and do not spread over many ranks as multigrid does.
static LinearMethod choose_linear_method(int dimension, long node_count, int ranks) {
  const long largest = dimension == 2 ? (ranks <= 8 ? 500000 : 100000) : 3000;
  return node_count <= largest ? LINEAR_DIRECT : LINEAR_MULTIGRID;
}

SolverSettings solver_input_settings(const InputItem *item, int dimension, long node_count, int ranks) {
  const int linear = input_choice(item, "linear");
  const bool absolute = input_given(item, "absolute_tolerance");
  return (SolverSettings){
      .type = (SolverType)input_choice(item, "type"),
      .linear = linear == LINEAR_AUTO           ? choose_linear_method(dimension, node_count, ranks)
                : linear == LINEAR_ASKED_DIRECT ? LINEAR_DIRECT
                                                : LINEAR_MULTIGRID,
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
}
