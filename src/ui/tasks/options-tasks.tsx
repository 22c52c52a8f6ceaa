import type { JSX } from 'preact';
import { t } from '../../common/translate';
import { removeItem } from '../shared/change-settings';
import { Heading, Section, type ViewProps } from '../shared/options-layout';
import { TaskList } from './task-list';

export function Tasks({ settings: { tasks } }: ViewProps): JSX.Element {
  return (
    <>
      <Heading title={t('navTasks')} intro={t('tasksIntro')} />
      <Section title={t('tasksTitle')}>
        <TaskList tasks={tasks} onRemove={(task) => removeItem('tasks', task, task.text)} />
      </Section>
    </>
  );
}
