/* The commands. Each reports its own errors. */
#pragma once

#include "cli/console.h"
#include "cli/request.h"

WsExit ws_command_solve(const WsRequest *request);
WsExit ws_command_study(const WsRequest *request);
/* For a request that could not be read. */
WsExit ws_command_refuse(const WsRequest *request, const WsCommand *command, const GError *error);
WsExit ws_command_examples(void);
