/* Measures a state slice by slice, with its equations, and so turns it into a solution. It can
 * follow a march closely, while the slices are still in the cache. */
#pragma once

#include "base/stop.h"
#include "solver/solution.h"

typedef struct WsSurvey WsSurvey;

/* Takes over `state`, which may yet have to be filled. */
WsSurvey *ws_survey_new(const WsParameters *parameters, const WsProblem *problem, double *state);
void ws_survey_free(WsSurvey *survey);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsSurvey, ws_survey_free)

/* Reads the next slice. That needs the slices that its stencil reaches; and the multipliers if that
 * reaches the last. Returns false after the last, or at one that is not sound. */
bool ws_survey_read(WsSurvey *survey);

/* The solution, as far as it was read. The status is WS_STATUS_ITERATE, and the caller fills in the
 * rest before it shares it. Call it once. */
WsSolution *ws_survey_finish(WsSurvey *survey);

/* All of the above at once. If stopped, the measurements are incomplete. */
WsSolution *ws_measure(const WsParameters *parameters, const WsProblem *problem, double *state,
                       const WsStop *stop);

/* Measures the first branch of a doubled state, with the term of λ in its charge. */
WsSolution *ws_measure_doubled(const WsParameters *parameters, const WsProblem *problem,
                               const double *doubled);

/* Copies an array of WsIteration, whose last entry gives the gradient norm. */
void ws_solution_set_history(WsSolution *solution, const WsIteration *history, size_t count);
