#pragma once

/* How many times as fast as numpy.savetxt the fields are written, both to /dev/null with digits
 * that read back. NaN without NumPy. */
double bench_csv_against_numpy(const char *parameters);
/* How many times as fast as the CSV a file of fields with this name is saved to the disk. */
double bench_format_against_csv(const char *parameters, const char *name);
