#pragma once

/* Makes GSL return its errors rather than abort. Call before using it, from any thread. */
void ws_gsl_return_errors(void);
