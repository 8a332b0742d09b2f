export { generator } from './generator';
export * from './index';
