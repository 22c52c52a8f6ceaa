import type { JSX } from 'preact';
import { t } from '../../common/words';
import { removeItem } from '../shared/change';
import { TaskList } from '../shared/tasks';
import { Heading, Section, type ViewProps } from './view';

export function Tasks({ settings: { tasks } }: ViewProps): JSX.Element {
  return (
    <>
      <Heading title={t('navTasks')} intro={t('tasksIntro')} />
      <Section title={t('tasksTitle')}>
        <TaskList tasks={tasks} onRemove={(task, index) => removeItem('tasks', task, task.text, index)} />
      </Section>
    </>
  );
}
