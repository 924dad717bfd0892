// Declares the globals for TypeScript: `"types": ["quipt/types"]`.
import '@quipt/globals/types';
