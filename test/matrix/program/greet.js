import { Base } from '@alces/kernel';
import { Int } from '@alces/types';

export default class Greet extends Base.has({ times: { isa: Int, default: 1, documentation: 'How often' } }) {
  run() {
    console.log([this.app.word, this.times, ...this.app.tags].join(' '));
  }
}
