// METIS takes SIGTERM for a report of its own error, so a request to stop must wait while it runs.
#pragma once

#include <signal.h>

typedef struct {
  sigset_t mask;
  struct sigaction action; // METIS puts the handler back, but not its flags
} HeldSignal;

// Threads that start meanwhile never receive the signal.
static inline HeldSignal held_signal_begin(void) {
  HeldSignal before;
  sigset_t held;
  sigemptyset(&held);
  sigaddset(&held, SIGTERM);
  pthread_sigmask(SIG_BLOCK, &held, &before.mask);
  sigaction(SIGTERM, NULL, &before.action);
  return before;
}

static inline void held_signal_end(const HeldSignal *before) {
  sigaction(SIGTERM, &before->action, NULL);
  pthread_sigmask(SIG_SETMASK, &before->mask, NULL);
}
