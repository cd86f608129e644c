// The version line is put in front, for GL or GLES. The attributes are those of WsReliefPoint.
in vec4 point; // the height, then the normal
in vec4 place; // the ground, then the cell
in float tone;
uniform mat4 camera;
out vec3 normal;
out vec2 cell;
out float shade;

void main()
{
    normal = point.yzw;
    cell = place.zw;
    shade = tone;
    gl_Position = camera * vec4(place.xy, point.x, 1.0);
}
