/// <reference types="vite/client" />
/// <reference types="electron" />

declare module '*.vue' {
  const component: import('vue').DefineComponent
  export default component
}
