// The version line is put in front, for GL or GLES. Points come row by row.
in vec4 point; // the height, then the normal
uniform mat4 camera;
uniform int columns;
uniform vec2 spacing;
out vec3 place;
out vec3 normal;

void main()
{
    place = vec3(spacing * vec2(gl_VertexID % columns, gl_VertexID / columns), point.x);
    normal = point.yzw;
    gl_Position = camera * vec4(place, 1.0);
}
