#include "solver/marching.h"

#include "solver/methods/action.h"
#include "solver/methods/march.h"
#include "solver/verdict/survey.h"

struct WsMarching {
    WsProblem *problem;
    double *state; /* the survey's */
    WsMarch *march;
    WsSurvey *survey;
    int row;
};

WsMarching *ws_marching_new(const WsParameters *parameters, const WsProblem *problem)
{
    WsMarching *marching = g_new(WsMarching, 1);
    const bool lays_mesh = ws_problem_follows(problem) && !problem->mesh;

    *marching = (WsMarching){.problem = lays_mesh ? ws_problem_without_mesh(problem)
                                                  : ws_problem_ref(problem),
                             .state = ws_state_new(problem)};
    marching->march = lays_mesh ? ws_march_new_laying(marching->problem, marching->state)
                                : ws_march_new(problem, marching->state);
    marching->survey = ws_survey_new(parameters, marching->problem, marching->state);
    return marching;
}

void ws_marching_free(WsMarching *marching)
{
    ws_march_free(marching->march);
    ws_survey_free(marching->survey);
    ws_problem_unref(marching->problem);
    g_free(marching);
}

bool ws_marching_continue(WsMarching *marching, int slices)
{
    const int last_row = marching->problem->tau.count - 1;

    do {
        if (marching->row < last_row)
            ws_march_iterate(marching->march);
        if (++marching->row == last_row)
            ws_action_connect(marching->problem, marching->state);
        if (!ws_survey_read(marching->survey))
            return false;
    } while (--slices > 0);
    return true;
}

double ws_marching_progress(const WsMarching *marching)
{
    return (double)marching->row / marching->problem->tau.count;
}

WsSolution *ws_marching_finish(WsMarching *marching, WsSolver solver)
{
    WsSolution *solution = ws_survey_finish(marching->survey);
    const WsIteration only = {.gradient_norm =
                                  solver == WS_SOLVER_MARCH ? solution->gradient_norm : NAN,
                              .step_norm = NAN};

    ws_solution_set_history(solution, &only, 1);
    solution->solver = solver;
    return solution;
}
