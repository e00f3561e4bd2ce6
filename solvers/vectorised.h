#pragma once

// Compiles a function with and without AVX2 and picks one at start-up, so that the binary stays portable.
#if !defined(__x86_64__) || !defined(__gnu_linux__) || defined(__SANITIZE_ADDRESS__) || defined(FISSURA_NO_DISPATCH)
#define VECTORISED
#elif __GNUC__ >= 12
#define VECTORISED __attribute__((target_clones("arch=x86-64-v3", "default")))
#elif __has_attribute(target_clones) // Clang and older GCCs know single features, but not the levels
#define VECTORISED __attribute__((target_clones("fma", "default")))
#else
#define VECTORISED
#endif

// For helpers of a VECTORISED function, which must be compiled along with each of its versions.
#define INLINED static inline __attribute__((always_inline))
