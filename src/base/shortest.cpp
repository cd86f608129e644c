#include "base/shortest.h"

#include <charconv>

char *ws_shortest_scientific(char text[WS_SHORTEST_SIZE], double value)
{
    return std::to_chars(text, text + WS_SHORTEST_SIZE, value, std::chars_format::scientific).ptr;
}
