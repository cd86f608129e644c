/* The commands. Each reports its own errors. */
#pragma once

#include "cli/console.h"
#include "cli/request.h"

WsExit ws_command_solve(const WsRequest *request);
WsExit ws_command_study(const WsRequest *request);
WsExit ws_command_examples(void);
