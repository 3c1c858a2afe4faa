export * as render from './render_module.js';
export { Shader, type UniformItem, type UniformValue } from './shader.js';
