export * from '@alces/kernel/testing';
