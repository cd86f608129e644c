/* The yardstick for the march: plain leapfrog for the ordinary wave equation. */
#pragma once

/* Fills rows × columns values of φ. */
void bench_leapfrog(double *phi, int rows, int columns, double courant);
/* The same on a square of columns × columns. */
void bench_leapfrog_membrane(double *phi, int rows, int columns, double courant);
/* The string with sine-Gordon's force, by the C library's sin(). `stiffness` is (m Δt)². */
void bench_leapfrog_sine(double *phi, int rows, int columns, double courant, double stiffness);
