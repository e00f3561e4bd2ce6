// A request to stop that comes while METIS orders a matrix.
#include <signal.h>
#include <sys/time.h>

#include "solvers/linear/front_tree.h"
#include "tests/unit/unit.h"

enum { NODES = 50000 };
static volatile sig_atomic_t stops;

static void note_stop(int number) {
  stops += number == SIGTERM;
}

static void ask_to_stop(int number) {
  (void)number;
  (void)raise(SIGTERM);
}

static PetscErrorCode order_a_ring(void) {
  static int start[NODES + 1], neighbours[NODES][2];
  for (int i = 0; i < NODES; i++) {
    start[i + 1] = 2 * i + 2;
    neighbours[i][0] = (i + 1) % NODES;
    neighbours[i][1] = (i + NODES - 1) % NODES;
  }
  FrontTree tree;
  PetscCall(front_tree_build(
      &(FrontGraph){.node_count = NODES, .block_size = 1, .start = start, .neighbours = neighbours[0]}, &tree));
  return front_tree_destroy(&tree);
}

static void the_request_is_kept_and_the_order_found(void) {
  const struct timeval pause = {.tv_usec = 500};
  sigaction(SIGTERM, &(struct sigaction){.sa_handler = note_stop}, NULL);
  sigaction(SIGALRM, &(struct sigaction){.sa_handler = ask_to_stop}, NULL);
  setitimer(ITIMER_REAL, &(struct itimerval){.it_interval = pause, .it_value = pause}, NULL);
  CU_ASSERT_EQUAL(order_a_ring(), 0);
  setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
  CU_ASSERT(stops > 0);
}

const UnitTest unit_tests[] = {UNIT_TEST(the_request_is_kept_and_the_order_found), {0}};
