// A chunk, since few texts need any of HTML's two thousand names.
export { characterEntities } from 'character-entities';
