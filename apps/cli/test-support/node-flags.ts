/**
 * For processes that live for seconds. V8 would optimise Prisma's and HiGHS's WebAssembly in the background, which
 * takes a quarter of such a process's CPU time and comes too late to help it.
 */
export const SHORT_LIVED = ['--no-wasm-tier-up', '--no-wasm-dynamic-tiering', '--single-threaded-gc'];
