import '@quipt/typecheck/process';
